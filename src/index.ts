export { InputError, type Problem } from './input-error.js';
export * from './network/index.js';
export * from './solver/index.js';
export * from './plan/index.js';
export * from './sharing/index.js';
export * from './generate/index.js';
