// Every element that a rendered notebook can hold.
import '../define/index.js';
import { register } from '../register.js';
import { NotebookChart } from './chart-element.js';

register('wanecalc-chart', NotebookChart);
