/** esbuild options for the extension in a browser, from those of the programs for Node. */
export const browserBundles = () => [];
