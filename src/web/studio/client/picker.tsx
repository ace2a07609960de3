import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { type Color, clamp, mostChroma, toHex } from '../../../core/color/color.js';
import { distance } from '../../../core/color/contrast.js';
import { type Channel, type Channels, channelsOf, colorOf, type Picked } from '../model/expression.js';
import { boundaryOf, gamutOf, type Point, pixelsOf } from '../model/plane.js';
import { type Limit, passes, ratioText, verdictOf } from '../model/readability.js';

interface PickerProps {
  color: Color;
  limits: readonly Limit[];
  hasOpacity: boolean;
  onPick(picked: Picked): void;
  onDone(): void;
}

const SLIDERS = {
  l: { label: 'Lightness', max: 1, step: 0.005, text: (value: number) => value.toFixed(3) },
  c: { label: 'Chroma', max: 0.33, step: 0.002, text: (value: number) => value.toFixed(3) },
  h: { label: 'Hue', max: 360, step: 1, text: (value: number) => `${value.toFixed(0)}°` },
  alpha: { label: 'Opacity', max: 1, step: 0.01, text: (value: number) => `${(100 * value).toFixed(0)}%` },
} as const;

/** Rounding to 8 bits moves a colour by less than this. */
const SAME_COLOR = 0.008;

const polygonOf = (points: readonly Point[]): string => `polygon(${points.map(([x, y]) => `${100 * x}% ${100 * y}%`)})`;

function Boundary({
  limit,
  index,
  channels: { h, alpha },
  chroma,
}: {
  limit: Limit;
  index: number;
  channels: Channels;
  chroma: number;
}): JSX.Element {
  const { area, lines } = useMemo(() => boundaryOf(limit, h, chroma, alpha), [limit.id, h, chroma, alpha]);
  return (
    <>
      {index === 0 && <div class="unreadable" style={{ clipPath: polygonOf(area) }} />}
      <svg class={`limit-${index}`} viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        {lines.flatMap((line) =>
          ['edge', 'line'].map((kind) => <polyline key={kind + line[0]} class={kind} points={line.join(' ')} />),
        )}
      </svg>
    </>
  );
}

/** For the pointer alone. The sliders do the same from the keyboard. */
function Plane({
  channels,
  limits,
  move,
  onDone,
}: { channels: Channels; move(to: Partial<Channels>): void } & Pick<PickerProps, 'limits' | 'onDone'>): JSX.Element {
  const { l, c, h } = channels;
  const { chroma, outline } = useMemo(() => gamutOf(h), [h]);
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const { width, bytes } = pixelsOf(h, chroma);
    const image = new ImageData(new Uint8ClampedArray(bytes), width);
    if (canvas.current)
      Object.assign(canvas.current, { width, height: image.height }).getContext('2d')?.putImageData(image, 0, 0);
  }, [h, chroma]);
  // The plane's place when the drag began, in case the panel moves under the pointer.
  const dragged = useRef<DOMRect | undefined>(undefined);
  const follow = ({ clientX, clientY }: PointerEvent): void => {
    if (!dragged.current) return;
    const { x, y, width, height } = dragged.current;
    const lightness = clamp((clientX - x) / width);
    move({ l: lightness, c: clamp(chroma * (1 - (clientY - y) / height), 0, mostChroma(lightness, h)) });
  };
  return (
    <div
      class="plane"
      aria-hidden="true"
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        dragged.current = event.currentTarget.getBoundingClientRect();
        follow(event);
      }}
      onPointerMove={follow}
      onLostPointerCapture={() => {
        dragged.current = undefined;
        onDone();
      }}
    >
      <canvas ref={canvas} style={{ clipPath: polygonOf(outline) }} />
      {limits.map((limit, index) => (
        <Boundary key={index} limit={limit} index={index} channels={channels} chroma={chroma} />
      ))}
      <div
        class="handle"
        style={{
          left: `${100 * l}%`,
          bottom: `${(100 * Math.min(c, mostChroma(l, h))) / chroma}%`,
          backgroundColor: toHex(colorOf(channels)),
        }}
      />
    </div>
  );
}

function Slider({
  channel,
  channels,
  move,
  onDone,
}: {
  channel: Channel;
  channels: Channels;
  move(to: Partial<Channels>): void;
  onDone(): void;
}): JSX.Element {
  const { label, max, step, text } = SLIDERS[channel];
  const id = useId();
  // A grey would make the track of hues grey too.
  const shown = channel === 'h' ? { l: 0.75, c: 0.12, h: 0, alpha: 1 } : { ...channels, alpha: 1 };
  const stops = Array.from({ length: 13 }, (_, at) => toHex(colorOf({ ...shown, [channel]: (max * at) / 12 })));
  return (
    <div class="slider">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="range"
        min={0}
        max={max}
        step={step}
        value={channels[channel]}
        aria-valuetext={text(channels[channel])}
        style={{ backgroundImage: `linear-gradient(to right, ${stops})` }}
        onInput={({ currentTarget }) => move({ [channel]: currentTarget.valueAsNumber })}
        onChange={onDone}
        onPointerUp={onDone}
      />
      <span aria-hidden="true">{text(channels[channel])}</span>
    </div>
  );
}

export function Picker({ color, limits, hasOpacity, onPick, onDone }: PickerProps): JSX.Element {
  // The picker keeps its own channels while they match `color`, so that dragging through grey keeps the hue.
  const own = useRef(channelsOf(color));
  const mine = colorOf(own.current);
  if (distance(mine, color) > SAME_COLOR || Math.abs(mine.alpha - color.alpha) > SAME_COLOR)
    own.current = channelsOf(color);
  const move = (to: Partial<Channels>): void => {
    own.current = { ...own.current, ...to };
    onPick({ channels: own.current, moved: Object.keys(to) as Channel[] });
  };
  const sliders: Channel[] = hasOpacity ? ['l', 'c', 'h', 'alpha'] : ['l', 'c', 'h'];
  return (
    <div class="picker">
      <Plane channels={own.current} limits={limits} move={move} onDone={onDone} />
      {sliders.map((channel) => (
        <Slider key={channel} channel={channel} channels={own.current} move={move} onDone={onDone} />
      ))}
      {limits.map((limit, index) => {
        const reading = limit.read(color);
        return (
          <p key={index} class={`reading limit-${index} ${verdictOf(reading)}`}>
            {ratioText(reading)} {reading.where}
            {passes(reading) ? '' : `, under ${reading.required}:1`}
          </p>
        );
      })}
      {limits.length === 0 && <p class="hint">No line: this colour makes no text hard to read.</p>}
    </div>
  );
}
