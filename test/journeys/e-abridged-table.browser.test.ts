import { groupsTo, printed, trueAbar } from "../support/abridged";
import { eventually } from "../support/browser";
import { useJourney } from "../support/journey";
import { _, column, LIFE, range, total } from "../support/life";
import { HE } from "../support/population";

const journey = useJourney();

const AGES = groupsTo(100);
const TABLE = printed(AGES, "lx", "Lx");

/** Over ages 5 to 99, in lives out of 100,000. */
const meanError = (table) => total(range(95, (k) => Math.abs(column(table, "lx")[5 + k] - HE.l(5 + k)))) / 95;

test.each(["light", "dark"])(
  "from a pasted table of l and L to a yearly table, and Ā with its bound at each printed age, in 5 actions, in %s",
  async (scheme) => {
    const { sheet, pane, go, act, click, sees, field, actions } = await journey(`E ${scheme} `, scheme);
    await act(() => sheet.paste("J1", TABLE));
    await click("Fill in an abridged table");
    await click("Use selection for table");
    await sees("L is used.");
    expect(await field("Fill it in by").inputValue()).toBe("lived");
    await click("Make the table");
    await sees("LifeTableYearly is on the new sheet Yearly table");
    await click("Insert Ā and its bounds");
    await sees("Inserted on the new sheet Assurances");
    expect(actions()).toBeLessThanOrEqual(5);

    const tableOn = async (name) => {
      const rows = await sheet.values("A1:D200", name);
      return rows.slice(rows.findIndex(([first]) => first === "age")).filter(([first]) => first !== "");
    };
    const yearly = (await tableOn("Yearly table")).map((row) => row.slice(0, 2));
    expect(column(yearly, "age").slice(0, 101)).toEqual(range(101));
    // Rounding to whole lives alone leaves a mean error of a quarter of one.
    expect(meanError(yearly)).toBeLessThan(0.5);
    expect(meanError(yearly)).toBeLessThan(meanError(LIFE.EXPAND(TABLE)));

    const block = await eventually(async () => {
      const rows = (await tableOn("Assurances")).slice(1);
      expect(rows.map(([age, , value]) => [age, value])).toEqual(
        AGES.map((age) => [age, expect.closeTo(trueAbar(age, 0.03), age < 90 ? 3 : 2)]),
      );
      return rows;
    });
    const bounded = block.filter(([age]) => age !== 1);
    const missed = bounded.filter(([age, , value, bound]) => !(Math.abs(value - trueAbar(age, 0.03)) <= bound));
    expect(missed.length).toBeLessThanOrEqual(1);
    expect(await sheet.values("A1:D20")).toEqual(
      expect.arrayContaining([
        [expect.stringMatching(/^Age 1 has no bound/), "", "", ""],
        [1, "uneven", expect.any(Number), "none"],
      ]),
    );
    const shown = await pane.getByRole("table", { name: "Ā and its error bound" }).locator("tbody tr").allInnerTexts();
    expect(shown).toEqual(
      block.map(([age, , value, bound]) =>
        [age, value.toFixed(6), age === 1 ? bound : `± ${bound.toExponential(1)}`].join("\t"),
      ),
    );

    // Both are the smooth model's from the printed rows. The yearly table would claim to be much closer.
    const [ages, values, bounds] = [0, 2, 3].map((k) => bounded.map((row) => row[k]));
    const bySmooth = (name, table) => LIFE[name](table, 0.03, _, "smooth", _, ages).flat();
    expect(values).toBeNear(bySmooth("CUBATURE_ABAR", TABLE), 1e-10);
    expect(bounds).toBeNear(bySmooth("CUBATURE_ERROR", TABLE), 1e-10);
    expect(total(bySmooth("CUBATURE_ERROR", yearly))).toBeLessThan(total(bounds) / 2);

    // Beyond the journey: the yearly table is given no bound, and Value offers it.
    await field("Table").selectOption("=LifeTableYearly");
    await sees(/filled in from LifeTable.*would be falsely small/);
    expect(await pane.getByText("±").count()).toBe(0);
    await go("Value");
    const annuity = total(range(60, (k) => HE.l(65 + k) / HE.l(65) / 1.03 ** k));
    await eventually(async () =>
      expect(Number(await pane.locator(".answer strong").innerText())).toBeNear(annuity, 2e-4),
    );
  },
);
