import type { Order } from '../generated/prisma/client.js';
import { builder } from '../graphql/builder.js';

export const OrderType = builder.objectRef<Order>('Order');
