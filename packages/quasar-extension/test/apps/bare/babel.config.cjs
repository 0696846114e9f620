// Only app-webpack reads this.
module.exports = { presets: ['@quasar/babel-preset-app'] }
