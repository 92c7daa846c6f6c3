import type { Metadata } from 'next';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { Toaster } from '@/kit/toast';
import { GraphProvider } from '@/lib/graphql/provider';
import '@fontsource-variable/inter/wght.css';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'Interline', template: '%s · Interline' },
  description: 'Joint network planning and fair sharing for regional freight carriers',
  robots: { index: false },
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Rendered for each request, so that its scripts carry that request's Content-Security-Policy nonce.
  await connection();
  return (
    <html lang="en">
      <body>
        <GraphProvider>{children}</GraphProvider>
        <Toaster />
      </body>
    </html>
  );
}
