/**
 * Quickselect: the number that would stand at `rank` if they were sorted. It reorders them, so that none before that
 * place is larger and none after it smaller.
 */
export function select(numbers: Float64Array, rank: number): number {
  for (let low = 0, end = numbers.length; end - low > 1;) {
    const first = numbers[low];
    const middle = numbers[(low + end) >> 1];
    const median = Math.max(Math.min(first, middle), Math.min(Math.max(first, middle), numbers[end - 1]));
    let split = moveToFront(numbers, low, end, median, 0);
    if (split === low) {
      // Nothing is less than the median of the three, so make progress by setting its equals aside.
      split = moveToFront(numbers, low, end, median, 1);
      if (rank < split) break;
    }
    if (rank < split) end = split;
    else low = split;
  }
  return numbers[rank];
}

/**
 * Moves the numbers below `limit`, or also those equal to it, to the front of a stretch, and returns where they end.
 * The loop has no branch, because a processor cannot predict these comparisons.
 */
function moveToFront(numbers: Float64Array, low: number, end: number, limit: number, orEqual: 0 | 1): number {
  let front = low;
  for (let at = low; at < end; at++) {
    const number = numbers[at];
    numbers[at] = numbers[front];
    numbers[front] = number;
    front += orEqual ? +(number <= limit) : +(number < limit);
  }
  return front;
}
