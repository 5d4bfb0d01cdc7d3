"""Should a building in Miami get a desiccant plant? A year of it beside the conventional plant."""

import sys

import desiccantlib as dl

if __name__ == "__main__":
    days = int(sys.argv[1]) if len(sys.argv) > 1 else 365
    study = dl.compare(["desiccant-assisted", "conventional"], "miami", days=days, jobs=2, out="miami-year")
    print(study)
    cooling = {plant: summary["cooling_kWh"] for plant, summary in study.summary.items()}
    print(f"The wheel cuts cooling to {cooling['desiccant-assisted'] / cooling['conventional']:.0%}.")
    print("See miami-year/report.html.")
