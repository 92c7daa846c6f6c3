import type { ReactNode } from 'react';
import { AuthFrame } from '@/kit/auth-frame';
import { LinkButton } from '@/kit/button';

export default function NotFound(): ReactNode {
  return (
    <AuthFrame title="There is no such page" description="The link may be mistyped or out of date.">
      <LinkButton href="/" variant="primary">
        Go to your alliances
      </LinkButton>
    </AuthFrame>
  );
}
