'use client';

import { CircleAlert, CircleCheck } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';

interface Message {
  text: string;
  tone: 'good' | 'bad';
}

const SHOWN_MS = { good: 4000, bad: 12_000 };
let show: ((message: Message) => void) | undefined;

/** Says briefly how an action went. */
export function toast(text: string, tone: Message['tone'] = 'good'): void {
  show?.({ text, tone });
}

export function Toaster(): ReactNode {
  const [message, setMessage] = useState<Message>();

  useEffect(() => {
    show = setMessage;
    if (!message) return;
    const timer = setTimeout(() => setMessage(undefined), SHOWN_MS[message.tone]);
    return () => clearTimeout(timer);
  }, [message]);

  const Icon = message?.tone === 'bad' ? CircleAlert : CircleCheck;
  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-4 bottom-5 z-60 flex justify-center print:hidden"
    >
      {message && (
        <p
          className={`flex max-w-lg gap-2 rounded-lg px-3.5 py-2.5 text-white shadow-lg ${message.tone === 'bad' ? 'bg-bad' : 'bg-ink'}`}
        >
          <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
          {message.text}
        </p>
      )}
    </div>
  );
}
