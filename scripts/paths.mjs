import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Where builds go. */
export const BUILD = path.resolve(ROOT, process.env.BUILD_DIR || "dist");
