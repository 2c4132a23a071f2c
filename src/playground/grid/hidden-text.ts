import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum } from "@univerjs/presets";
import { SHOWS_NOTHING } from "../../grid/sheet-content";
import type { Spreadsheet } from "./spreadsheet";

/** Univer applies a number format to numbers only. In Excel this one hides text too. */
export function hideTextAsExcelDoes({ book, injector }: Spreadsheet): void {
  const styles = book.getWorkbook().getStyles();
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    handler(cell, _location, next) {
      const isHidden = styles.getStyleByCell(cell)?.n?.pattern === SHOWS_NOTHING;
      return next(isHidden ? { ...cell, fontRenderExtension: { isSkip: true } } : cell);
    },
  });
}
