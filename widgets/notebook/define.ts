// Every element that a rendered notebook can hold.
import '../calculator/all.generated.js';
import './chart-element.js';
