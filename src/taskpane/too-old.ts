// Says so if this browser cannot run the bundles. It is compiled to ES5 by itself, and may use nothing newer.

/** The build puts in the id of every worksheet function. */
declare const FUNCTION_IDS: string[];

const TOO_OLD =
  "Woolhouse needs Safari 16.4 or later on a Mac, and Microsoft Edge WebView2 on Windows. Update Safari or macOS, or install WebView2, then restart Excel. On the web, update your browser.";

/** A look-behind is the newest thing that we need of Safari; toSorted is, of Chrome, Edge and Firefox. */
function isRecent(): boolean {
  try {
    return new RegExp("(?<=a)b").test("ab") && "toSorted" in Array.prototype;
  } catch {
    return false;
  }
}

if (!isRecent()) {
  document.body.innerHTML = '<p role="alert" style="margin: 0; padding: 16px">' + TOO_OLD + "</p>";
  if (typeof CustomFunctions !== "undefined")
    FUNCTION_IDS.forEach((id) =>
      CustomFunctions.associate(id, () => {
        throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, TOO_OLD);
      }),
    );
}
