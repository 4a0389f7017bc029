import { shorten } from "../support/words";
import type { Diagnostic } from "./diagnostic";
import { ENGLISH } from "./english";
import { Say } from "./english/say";
import { inGroup } from "./english/weights";
import { MOST_ITEMS } from "./subjects";
import type { Room, Voice } from "./voice";

/** The most that Excel shows under a cell's error flag. */
export const MAX_MESSAGE = 255;

const ROOMS: readonly Room[] = [
  { items: MOST_ITEMS, letters: 60 },
  { items: 5, letters: 40 },
  { items: 3, letters: 30 },
  { items: 2, letters: 24 },
  { items: 1, letters: 24 },
  { items: 1, letters: 10 },
];

/** Words for single names and numbers, as results show them. */
export const sayFor = (voice: Voice = {}): Say => new Say(voice, ROOMS[0]);

/** A diagnostic in words: for a cell, the fullest wording that fits. */
export function word({ code, facts, remedies, within }: Diagnostic, voice: Voice = {}): string {
  const wording = ENGLISH[code] as (facts: unknown, say: Say) => string;
  let text = "";
  for (const room of ROOMS) {
    const say = new Say(voice, room, remedies);
    text = within ? inGroup(wording(facts, say), within, say) : wording(facts, say);
    if (voice.pane || text.length <= MAX_MESSAGE) return text;
  }
  return shorten(text, MAX_MESSAGE);
}
