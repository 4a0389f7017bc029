// Usage: node scripts/build.mjs [lib|addin|sandbox]...   With no name it builds all three. BUILD_DIR moves dist/.
import { buildOrExit } from "./build/targets.mjs";

await buildOrExit(process.argv.slice(2));
