import './allocation-type.js';
