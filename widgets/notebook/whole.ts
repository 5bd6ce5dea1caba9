// The entry of dist/wanecalc-notebook.js, for pages whose notebooks are not known beforehand.
import './define.js';
import './page.js';
