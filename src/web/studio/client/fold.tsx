import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Child, setChildren } from '../../page/client/dom.js';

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

/** Shows elements that the preview's own code has made. */
export function Embedded({ nodes }: { nodes: readonly Child[] }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (holder.current) setChildren(holder.current, nodes);
  }, [nodes]);
  return <div ref={holder} />;
}
