import type { Model } from "../../problem/model";
import type { DistanceName } from "../../problem/types";
import { Entropy } from "./entropy";
import { Squares } from "./squares";
import type { Distance } from "./types";

const DISTANCES: Record<DistanceName, Distance> = { entropy: new Entropy(), squares: new Squares() };

export const distanceOf = (model: Model): Distance => DISTANCES[model.distance ?? "entropy"];
