// Loaded before a measured program, to tell the most memory that it took.
process.on('exit', () => process.getBuiltinModule('fs').writeSync(3, String(process.resourceUsage().maxRSS)));
