import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

interface Props {
  title: string;
  /** Said beside the title, such as "in use". */
  badge?: string | false;
  /** Opens the fold when it becomes true. It never closes it. */
  opens?: boolean;
  /** Of the folds that share this, one is open at a time. */
  among?: string;
  children: ComponentChildren;
}

export function Fold({ title, badge, opens, among, children }: Props): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (opens && details.current) details.current.open = true;
  }, [opens]);
  return (
    <details class="fold" ref={details} name={among}>
      <summary>
        {title} {badge && <span class="badge">{badge}</span>}
      </summary>
      <div>{children}</div>
    </details>
  );
}
