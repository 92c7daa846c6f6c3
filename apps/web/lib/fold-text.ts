// The library's own, so that the portal finds a name wherever an import would.
export { foldText } from '../../../src/fold-text';
