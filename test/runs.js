/** How many cases a property test draws. PROPERTY_RUNS=20 makes each twenty times as thorough. */
const runsOf = (usual) => Math.ceil(usual * Number(process.env.PROPERTY_RUNS ?? 1));

module.exports = { runsOf };
