// Runs in the add-in's page before office.js, which looks for its host at window.external.
globalThis.external = globalThis.parent.connectAddin();
