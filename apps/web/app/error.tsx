'use client';

import type { ReactNode } from 'react';
import { AuthFrame } from '@/kit/auth-frame';
import { Button } from '@/kit/button';

export default function ErrorPage(): ReactNode {
  return (
    <AuthFrame title="This page could not be shown" description="Everything you have saved is safe.">
      <Button variant="primary" onClick={() => window.location.reload()}>
        Reload
      </Button>
    </AuthFrame>
  );
}
