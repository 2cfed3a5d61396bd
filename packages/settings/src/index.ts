export { SettingsError } from "./errors.js";
export { SECRET_KEYS, SETTING_KEYS, type SettingKey, type Settings, variablesOf } from "./keys.js";
export {
  DEFAULT_SETTINGS_FILE,
  type Environment,
  type LoadedSettings,
  type LoadOptions,
  loadSettings,
  requireOutline,
} from "./load-settings.js";
export { createSettingsFile } from "./settings-file.js";
export { TrustedProxies } from "./trusted-proxies.js";
