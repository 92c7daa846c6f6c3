import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

export type AnchorProps = ComponentProps<'a'> & { href: string };

/** A link to a page or a download. Pages are not fetched ahead: they hold no data, and a table has many links. */
export function Anchor(props: AnchorProps): ReactNode {
  // The router would fetch a download as if it were a page.
  return props.download || props.target ? <a {...props} /> : <Link prefetch={false} {...props} />;
}
