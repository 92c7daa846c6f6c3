import '../account/index.js';
import '../actual/index.js';
import '../alliance/index.js';
import '../allocation/index.js';
import '../audit/index.js';
import '../export/index.js';
import '../import/index.js';
import '../invitation/index.js';
import '../lane/index.js';
import '../member/index.js';
import '../order/index.js';
import '../plan/index.js';
import '../round/index.js';
import '../run/index.js';
import '../settlement/index.js';
import '../study/index.js';
import '../terminal/index.js';
import '../token/index.js';
import '../vehicle/index.js';
import { builder } from './builder.js';

/** The whole API. Each noun's folder adds its types and fields to the builder as it is imported. */
export const schema = builder.toSchema();
