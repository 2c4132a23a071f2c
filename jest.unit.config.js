// npm run test:unit: every unit test, with the first part of each property's seeded cases.
const config = require("./jest.config");

process.env.PROPERTY_RUNS ??= "0.2";

module.exports = { ...config, projects: config.projects.slice(0, 1) };
