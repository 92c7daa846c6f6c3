'use client';

import { useParams } from 'next/navigation';
import { type ReactNode, useEffect } from 'react';
import { Loaded, Loading } from '@/kit';
import { graphql, useGraphQuery } from '@/lib/graphql';
import { paths } from '@/lib/paths';
import { ViewerContext } from '@/lib/scope';
import { OutsideFrame } from './outside-frame';

const ViewerQuery = graphql(`
  query Viewer {
    viewer {
      id
      name
      email
      mayCreateAlliances
      alliances(first: 1000) {
        nodes {
          id
          name
        }
      }
    }
  }
`);

/** Shows the portal to someone who is signed in, and sends anybody else to sign in. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const query = useGraphQuery(ViewerQuery, {});
  const { allianceId } = useParams();
  const signedOut = query.data?.viewer === null;

  useEffect(() => {
    if (signedOut) location.replace(paths.signIn(location.pathname + location.search));
  }, [signedOut]);

  return (
    <Loaded query={query}>
      {({ viewer }) =>
        viewer ? (
          <ViewerContext value={{ ...viewer, alliances: viewer.alliances.nodes }}>
            {/* An alliance brings a frame of its own. */}
            {allianceId ? children : <OutsideFrame>{children}</OutsideFrame>}
          </ViewerContext>
        ) : (
          <Loading />
        )
      }
    </Loaded>
  );
}
