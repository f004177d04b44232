import { type PlotOptions, plot } from "@observablehq/plot";
import { type ReactElement, useEffect, useRef } from "react";

/** Drawn anew when its width changes. */
export function Chart({ name, options }: { name: string; options: PlotOptions }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = frame.current as HTMLDivElement;
    let width = 0;
    const observer = new ResizeObserver(() => {
      if (element.clientWidth === width) return;
      width = element.clientWidth;
      const chart = plot({ height: 220, ...options, width });
      // The content security policy allows no style element, and the labels of the marks mean nothing to a listener.
      chart.querySelector("style")?.remove();
      for (const mark of chart.querySelectorAll("[aria-label]")) mark.removeAttribute("aria-label");
      requestAnimationFrame(() => element.replaceChildren(chart));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [options]);
  return <div ref={frame} className="chart" role="img" aria-label={`${name}; the CSV has its figures`} />;
}
