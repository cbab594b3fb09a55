// Loaded before a measured program and each of its workers, to tell the most memory that it took, and its processor time.
process.on('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const usage = { isWorker: 'send' in process, megabytes: maxRSS / 1024, cpu: (userCPUTime + systemCPUTime) / 1e6 };
  process.getBuiltinModule('fs').appendFileSync(process.env.BENCH_USAGE, `${JSON.stringify(usage)}\n`);
});
