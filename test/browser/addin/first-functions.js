/* global CustomFunctions */
// How the first release's functions.js calls the page. Excel may hold a copy of it, so this file never changes.
CustomFunctions.associate("SINKHORN", async (...received) => globalThis.tableBalancer("SINKHORN", received));
