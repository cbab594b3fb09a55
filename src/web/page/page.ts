import './list/index.js';
