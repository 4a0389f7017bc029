import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type MouseEvent, type ReactElement, useContext, useEffect, useMemo, useRef } from "react";
import { show } from "../../actions/perform";
import { localAddress } from "../../model/address";
import type { Area } from "../../model/area";
import { distance, type Moved, type Tiles, tilesOf } from "../../model/movement";
import { shownChange } from "../../model/numbers";
import { useLayout } from "../layout";
import { type Look, LookContext } from "../theme";
import { useDecimalMark } from "../usePane";

const WIDTH = 276;
const TALLEST = 276;
const TILE_HEIGHT = 24;
const MOST_TILES = 138;

/** Below a change of about 1%, full colour would make much of nothing. */
const LEAST_SCALE = 0.01;

const useStyles = makeStyles({
  map: { width: "100%", cursor: "pointer", outline: `1px solid ${tokens.colorNeutralStroke2}` },
  key: { flexWrap: "nowrap" },
  ramp: { flexGrow: 1, height: "8px", borderRadius: "4px", forcedColorAdjust: "none" },
});

function draw(
  canvas: HTMLCanvasElement,
  { rows, columns, tiles }: Tiles,
  scale: number,
  look: Look,
  mark: string,
): void {
  const pixels = 2 * window.devicePixelRatio;
  const height = Math.min(rows * TILE_HEIGHT, TALLEST);
  Object.assign(canvas, { width: WIDTH * pixels, height: height * pixels });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.scale(pixels, pixels);
  Object.assign(pen, { font: `11px ${look.theme.fontFamilyBase}`, textAlign: "center", textBaseline: "middle" });
  const [across, down] = [WIDTH / columns, height / rows];
  const hasRoom = across >= 39 && down >= 14;
  tiles.forEach((tile, k) => {
    if (!tile) return;
    const [x, y, gap] = [(k % columns) * across, Math.floor(k / columns) * down, hasRoom ? 0.5 : 0];
    pen.fillStyle = `rgb(${tile.ratio > 1 ? look.grew : look.shrank} / ${Math.min(1, distance(tile.ratio) / scale)})`;
    pen.fillRect(x + gap, y + gap, across - 2 * gap, down - 2 * gap);
    pen.fillStyle = look.theme.colorNeutralForeground1;
    if (hasRoom) pen.fillText(shownChange(tile.ratio, mark), x + across / 2, y + down / 2);
  });
}

interface Props {
  readonly ratios: Float64Array;
  readonly columns: number;
  readonly cellFor: (moved: Moved) => Area;
}

/** How far each cell moved. In a large table a tile shows the cell that moved furthest among those it covers. */
export function HeatMap({ ratios, columns, cellFor }: Props): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const look = useContext(LookContext);
  const mark = useDecimalMark();
  const canvas = useRef<HTMLCanvasElement>(null);
  const map = useMemo(() => tilesOf(ratios, columns, MOST_TILES), [ratios, columns]);
  const scale = map.tiles.reduce(
    (most, tile) => (tile && tile.ratio > 0 ? Math.max(most, distance(tile.ratio)) : most),
    LEAST_SCALE,
  );
  useEffect(() => draw(canvas.current as HTMLCanvasElement, map, scale, look, mark), [map, scale, look, mark]);

  function tileAt({ currentTarget, clientX, clientY }: MouseEvent): Moved | undefined {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const [row, column] = [((clientY - top) / height) * map.rows, ((clientX - left) / width) * map.columns].map(
      Math.floor,
    );
    return map.tiles[row * map.columns + column];
  }

  function pick(event: MouseEvent): void {
    const tile = tileAt(event);
    if (tile) show(cellFor(tile));
  }

  function explain(event: MouseEvent<HTMLElement>): void {
    const tile = tileAt(event);
    event.currentTarget.title = tile ? `${localAddress(cellFor(tile))}: ${shownChange(tile.ratio, mark)}` : "";
  }

  const ramp = `linear-gradient(to right, rgb(${look.shrank}), transparent, rgb(${look.grew}))`;
  return (
    <>
      <canvas
        ref={canvas}
        role="img"
        aria-label="Heat map of how far each cell moved"
        className={styles.map}
        onClick={pick}
        onMouseMove={explain}
      />
      <div className={mergeClasses(layout.row, layout.note, styles.key)} aria-hidden>
        {shownChange(Math.exp(-scale), mark)}
        <span className={styles.ramp} style={{ background: ramp }} />
        {shownChange(Math.exp(scale), mark)}
      </div>
    </>
  );
}
