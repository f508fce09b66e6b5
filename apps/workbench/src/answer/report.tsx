import { type Section, showReport } from "@penstock/report";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** Charts and tables. The zoom stays when the sections change. */
export function Report({ sections }: { sections: readonly Section[] }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [failure, setFailure] = useState<string>();
  useLayoutEffect(() => {
    if (!element.current) return;
    showReport(element.current, { title: "", sections }).then(
      () => setFailure(undefined),
      (error: Error) => setFailure(error.message),
    );
  }, [sections]);
  return (
    <div class="report">
      {failure && <p class="fault">The charts could not be drawn: {failure}</p>}
      <div ref={element} hidden={failure !== undefined} />
    </div>
  );
}
