export { generateNetwork, type GenerateOptions } from './generate-network.js';
export { PAPER_SIZES, type PaperSize } from './sizes.js';
