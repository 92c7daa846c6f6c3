import { useSearchParams } from 'next/navigation';
import { useEffect, useState } from 'react';

/** Whether a page's dialog for a new record is open. A link with `?new=1` opens it, once. */
export function useOpened(): [open: boolean, setOpen: (open: boolean) => void] {
  const asked = useSearchParams().has('new');
  useEffect(() => {
    if (asked) history.replaceState(null, '', location.pathname);
  }, [asked]);
  return useState(asked);
}
