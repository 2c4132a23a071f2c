// Univer takes a finger for a mouse, so a swipe would select cells. Here it sees only the taps.
import { SetScrollRelativeCommand } from "@univerjs/preset-sheets-core";
import type { Spreadsheet } from "./spreadsheet";

/** A finger that moves less, in pixels, has tapped. */
const TAP_REACH = 8;
/** After a swipe the sheet glides, and its speed falls to 1/e in this time. */
const GLIDE_MS = 300;
const FRAME_MS = 16;
const LEAST_PIXELS_PER_MS = 0.05;
/** A finger that rests so long before it lifts has stopped the sheet. */
const REST_MS = 80;
const ZOOM = { least: 0.4, most: 2 };

function zoomOnPinch({ book }: Spreadsheet, grid: HTMLElement): void {
  let zoomPerPixel = 0;
  function follow({ type, touches }: TouchEvent): void {
    if (touches.length !== 2) return;
    const [a, b] = [touches[0], touches[1]];
    const apart = Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY));
    const sheet = book.getActiveSheet();
    if (type === "touchstart") zoomPerPixel = sheet.getZoom() / apart;
    else sheet.zoom(Math.min(ZOOM.most, Math.max(ZOOM.least, zoomPerPixel * apart)));
  }
  grid.addEventListener("touchstart", follow, { passive: true });
  grid.addEventListener("touchmove", follow, { passive: true });
}

function scrollOnSwipe({ api }: Spreadsheet, grid: HTMLElement): void {
  let finger: { down: PointerEvent; last: PointerEvent; isSwiping: boolean } | null = null;
  let speed = { x: 0, y: 0 };
  let frame = 0;

  function scroll(offsetX: number, offsetY: number): void {
    void api.executeCommand(SetScrollRelativeCommand.id, { offsetX, offsetY });
  }

  function glide(since: number): void {
    if (Math.hypot(speed.x, speed.y) < LEAST_PIXELS_PER_MS) return;
    frame = requestAnimationFrame((now) => {
      const left = Math.exp(Math.min(0, since - now) / GLIDE_MS);
      scroll(speed.x * GLIDE_MS * (1 - left), speed.y * GLIDE_MS * (1 - left));
      speed = { x: speed.x * left, y: speed.y * left };
      glide(now);
    });
  }

  function follow(event: PointerEvent): void {
    if (event.type === "pointerdown") {
      cancelAnimationFrame(frame);
      finger = { down: event, last: event, isSwiping: false };
    }
    if (!finger) return;
    const { down, last } = finger;
    if (event.type === "pointermove") {
      const [x, y] = [last.clientX - event.clientX, last.clientY - event.clientY];
      if (!finger.isSwiping && Math.hypot(x, y) < TAP_REACH) return;
      const elapsed = Math.max(FRAME_MS, event.timeStamp - last.timeStamp);
      [finger, speed] = [
        { down, last: event, isSwiping: true },
        { x: x / elapsed, y: y / elapsed },
      ];
      scroll(x, y);
    } else if (event.type === "pointerup" && !finger.isSwiping) {
      for (const real of [down, event])
        event.target?.dispatchEvent(new PointerEvent(real.type, real));
    } else if (event.type === "pointerup" && event.timeStamp - last.timeStamp < REST_MS) {
      glide(event.timeStamp);
    }
  }

  for (const type of ["pointerdown", "pointermove", "pointerup"] as const) {
    grid.addEventListener(
      type,
      (event) => {
        // The taps that are passed on are not trusted.
        const isFinger = event.isTrusted && event.pointerType === "touch";
        if (!isFinger || !(event.target as Element).matches("[data-range-selector] > canvas"))
          return;
        event.stopPropagation();
        if (event.isPrimary) follow(event);
        else finger = null;
      },
      { capture: true },
    );
  }
}

export function followFingers(spreadsheet: Spreadsheet, grid: HTMLElement): void {
  scrollOnSwipe(spreadsheet, grid);
  zoomOnPinch(spreadsheet, grid);
}
