import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';

interface FoldProps {
  title: ComponentChildren;
  startsOpen?: boolean;
  /** Called only while it is open, so that what is folded away does not slow a drag. */
  content(): ComponentChildren;
}

export function Fold({ title, startsOpen = false, content }: FoldProps): JSX.Element {
  const id = useId();
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details aria-labelledby={id} open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary id={id}>{title}</summary>
      {isOpen && content()}
    </details>
  );
}
