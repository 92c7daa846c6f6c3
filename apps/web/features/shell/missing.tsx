import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty, LinkButton, Page } from '@/kit';

/** Like the API, this does not tell what is not there from what is not the reader's to see. */
export function Missing({ what, home }: { what: string; home: string }): ReactNode {
  return (
    <Page title="Not found">
      <Empty
        icon={SearchX}
        title={`This ${what} is not open to you`}
        action={<LinkButton href={home}>Go to Home</LinkButton>}
      >
        It may have been removed or withdrawn, or it may be for other people.
      </Empty>
    </Page>
  );
}
