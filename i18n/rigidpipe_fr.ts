<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
  <context>
    <name>rigidpipe</name>
    <message>
      <source>"{field}" differs from the lengths on the map, and was used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" does not belong in {part}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" does not have the form that the manual gives.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is given twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Pick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>* Not among the allowed installations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 means no repairs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1. Earth load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2. Live load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>3. Installation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>4. Bedding factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>5. Factor of safety</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>6. Pipe strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A CSV file, spreadsheet or table. Else illustrative prices are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A narrow trench would overload this pipe; only a wider one is safe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A pipe this close to a feature of the layer takes its load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A rigid slab spreads the load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A standard class would serve in {installation}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>AASHTO LRFD</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ACPA Design Data 40</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ASTM C76</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a layer of sewers or culverts to size them, or try the plugin on a small made-up town.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add quantities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aircraft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aircraft: pavement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aircraft: slab modulus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aircraft: slab thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aircraft: subgrade modulus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aircraft: tyre pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aircraft: wheel loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aircraft: wheel positions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All if not set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable leakage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowed installations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Annual cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any trench width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arterial culvert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As drawn the pipe would leave the ground, so the line was taken against the flow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As written: IV, Class 4, C76 IV, 100-D, ES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At a slope of {slope} % the full flow is {velocity}, above {limit}: risk of abrasion.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At a slope of {slope} % the full flow is {velocity}, below {limit}: solids and sulphide may build up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Axle load in kip of a Cooper E-n train.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Backfill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Backfill density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Basis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bedding and compaction around the pipe. Type 1 asks most of the contractor and least of the pipe; Type 4 is the reverse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bedding angle (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bedding factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below 5.5 it attacks concrete.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beside the pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between the wheels of an axle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bill of quantities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both "{first}" and "{second}" of {layer} could be {name}: name one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boxes and egg shapes are outside the method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bulk density of the fill over the pipe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Burial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CL-625 truck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CL-625-ONT truck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CLSM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CLSM to the crown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSA A257.2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calculation sheet: pipe {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calculation sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calculation sheets are limited to {most}. This report has {count} of the {designed} designed pipes: {rule}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calculation sheets of the selection…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calculation sheets, network review and schedule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancelled. The pipes' layer is as it was.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot be designed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change of grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Charts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cheapest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cheapest option</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check the class on record</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checked by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checked pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the fields, units and other layers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Circular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Class B bedding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Class C bedding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Class D bedding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Class on record</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Class {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clay, Class B bedding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clay, crushed stone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a pipe on the map to size it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a pipe on the map. Shift adds, and a drag selects several.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click an installation to use it. D-load is the test load that the pipe must carry, per unit of length and of diameter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Codes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Codes that are not understood</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cohesion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cohesion of the undisturbed soil. Replaces the preset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cohesion of {cohesion} removes over half the earth load: confirm it by a soil test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Collector culvert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Colour by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compaction and inspection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compare costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete cradle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete pipes above it are flagged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete, Type 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete, Type 2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete, Type 3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete, Type 4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contract group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cooper E-n railway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cooper E72 railway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cooper E80 railway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cooper E85 railway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cooper rating n</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Corrugated steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost comparison: {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost of replacing a pipe over the cost of first laying it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Costs by pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Costs use illustrative prices.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover from levels beyond this is taken for a bad level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover is known only {place}, so the rest of the pipe is not checked ({given}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover is {cover} {place} ({given}): check the levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover is {cover} {place}, beyond {limit} ({given}): check the levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover of {cover} is below the {least} that the method is meant for here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover of {cover} is beyond {limit} ({given}): check it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover of {cover} is no more than the slab's thickness, {slab}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Covers (m | ft)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cradle concrete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Credit residual value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross-section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Crushed stone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cumulative present value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cumulative present value by year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>D-load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>D-load against cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>D-loads in {unit}; costs of the whole pipe in {currency}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DEM and rims disagree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DEM does not cover the whole pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DEM of the new grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Defaults assumed:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dense sand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design Data 40, Figure 4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design Data 40, Table {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design Data 40, eq. 5</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design Data 40, eq. 6</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design and write every pipe. Your changes go to this pipe only; set defaults for all under Basis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design and write the selected pipes. They take your changes too, except those to size, material and levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design basis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design basis {place}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design life (years)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design pipes in place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Designed by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Designed pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Designs the pipes and prints that run: a network review for planners, and a calculation sheet for each pipe. It can also save the pipe schedule and the bill of quantities.
With more pipes than the limit, sheets are for those selected, or else for those that need attention. Give it the same inputs as the design that it is to document.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detected if not set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Digging and backfill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Discount rate: {turns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance from the ground down to the invert.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance to a railway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance to a road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downstream cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downstream depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downstream ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downstream invert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downstream manhole's id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dynamic allowance at the surface; it fades to nothing at 2.44 m (8 ft).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each figure holds at exactly its cover. * has a warning, and – cannot be designed: see rp_note in the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each pipe is relined once at the end of its life; 0 means never.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earth load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effluent pH</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elliptical, as span and rise say</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Embankment, negative projection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Embankment, positive projection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Embankment, zero projection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Embedment cost by size and bedding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Embedment cost per {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Excavation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expressway culvert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Extra cost of one installation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fields</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fields: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill over the outside of the crown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill to be added over the pipe; negative for a cut.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill-height table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Findings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds the D-load, class, installation and cost of each concrete or clay pipe by the indirect method, and makes a copy of the layer with the results in rp_ fields.
Only the pipes are required. Fields and units are detected, and the log says what was taken. Cover comes from a cover or depth field, or from inverts with ground levels, manhole rims or a DEM.
A measure takes a field, a formula or a number. A pipe that cannot be designed keeps its place, with empty figures and the reason in rp_note.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fingerprint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flexible</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flexible pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flexible pipe is only costed, not checked structurally.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Footprint across the travel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Footprint along the travel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For blank and unknown codes, which are otherwise errors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For pipes that are already in the ground or specified</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For pipes with a class on record: gives the utilisation, the range of cover that each can take, and the widest trench allowed.
A pipe whose bedding is unknown is checked in the weakest that applies. To see which pipes a new embankment overloads, give a change of grade or a DEM of the new grade.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the full-flow velocity. Taken from the inverts if empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the upstream end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Front to back, separated by spaces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Full</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Future value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give both interest and inflation, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give trench_w: in negative projection a middling width can need more strength than the narrow or the wide trench that was designed for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give trench_w: this class serves in a narrow or a wide trench, but not in one {width} wide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives the bedding factor from first principles (CP Info 12).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go back to the illustrative prices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Governing cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest believable cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest safe cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground levels along the whole of each pipe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grouted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Growth of the footprint's sides per unit of cover.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HDPE</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HL-93 truck and tandem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HL-93 under 2 ft of cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HS20 truck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hard clay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Haulage and tipping</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heger</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heger's earth pressures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heger's earth pressures on the pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal elliptical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far from a pipe's end a manhole found by position may be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far the fill beside the pipe settles past it. Replaces the preset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How the pipe is put in the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hydraulic capacity, joints, flotation, bending along the pipe, the foundation and construction plant.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imported fill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imported granular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the soil, groundwater or effluent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inflation (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inputs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inside diameter, or the equivalent round size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inside height, as laid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inside width, as laid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Installation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Installed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Installed cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interest (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interest and inflation together replace the real rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inverts are taken from the Z values of the lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It counts as part of the cover.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Item</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its group's installation, {installation}, does not serve this pipe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its inputs or the basis have changed: write it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Jacked or tunnelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Later costs, at present value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lateral pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lateral pressure ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lateral pressure ratio times friction. Replaces the backfill preset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least life-cycle cost: {option}, {cost}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least safe cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out, for the few pipes that they serve: {options}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length; where each cover lies is not known</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Letter for US units, else A4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Level of the finished ground or the manhole rim.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Level of the lowest point inside the pipe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Levels in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Levels that mean unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life cycle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life of HDPE (years)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life of PVC (years)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life of clay (years)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life of concrete (years)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life of corrugated steel (years)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life of {material}, assumed {lives} years: {turns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life-cycle cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life-cycle cost by its parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Live load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Live-load bedding factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load a design basis from a file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load a price table from a CSV file or spreadsheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Long section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loose dry sand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MATERIAL makes every pipe {material}, whatever the layer says. For unknown codes alone, use MATERIAL_FALLBACK.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MATERIAL_CODES has "{pair}": write code=material, with one of {words}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes the table of D-load and class by size, cover and installation for your own soil and traffic, as a layer and as a PDF coloured by class.
Each figure holds at exactly its cover. Between two rows, design the pipe itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Manhole tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Manhole {manhole} is {distance} from the pipe's end: check its id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Manholes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Manholes' id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Manholes' rim level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Manning's n</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Marston</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Material</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Material codes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Material if unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Medium clay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Modulus of subgrade reaction under the slab.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More defaults</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More fields</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More inputs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most calculation sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>My style</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>N</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>NCPI Table 6-3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Net of inflation: 4.36 municipal, 3.63 federal, 4.56 private.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network review: {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network review…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next selected pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No cover was found: name a cover or depth field, or give inverts with manholes or a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No cover: give a cover, a depth, or an invert and a ground level at one end ({given}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No depth of cover is safe for this class.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No field for the diameter was found: name it as DIAMETER.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No figure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No pipe could be priced.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No pipes of {layer} are selected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No results yet: write them to the layer first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No rim level was found in {layer}: name it as RIM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No standard class is enough: order reinforced pipe for {dload} (ASTM C655).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No standard strength is enough for {teb}: improve the bedding, narrow the trench, or order reinforced pipe for {dload}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No traffic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No trench width is safe for this class.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not grouted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not listed: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not written yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing was written, and {layer} is as it was: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OCPA Table 4.41</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OHBD truck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OK</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of which for pipes that are only partly priced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the required strength: 1.0 reinforced, 1.5 plain, 1.25 clay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One fewer than the axles, separated by spaces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One installation for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One load for all wheels or one for each, separated by spaces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only concrete and clay are designed. Concrete that is not said to be plain or reinforced is reinforced from 300 mm (12 in).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only one limit of the cover is known ({given}), so only that was checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only {done} of the {count} features of {layer} could be read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open the manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open the sample town</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Option</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Options compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ordinary clay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ordinary soil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ordinary soil, well compacted sidefill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Original fid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other (skipped)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other pipes of {layer} have results in {other} units. Use those units, or write the whole layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outcome</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outside the method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overloaded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overrides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own bedding factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own vehicle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own vehicle and train</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own vehicle: axle loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own vehicle: axle spacings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own vehicle: impact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own vehicle: spread</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own vehicle: track</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own vehicle: tyre length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own vehicle: tyre width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PVC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PVC, HDPE and corrugated steel are only costed: they are not checked structurally.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Page {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Paper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe schedule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe standard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe's id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes away from the roads on the map, designed for no traffic: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes of one group, such as a street, can share one installation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes priced: {count}. Installed cost {cost}; life-cycle cost {life_cycle}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes that need attention: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes under or near a railway take its load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes under or near a road take the traffic; the rest take none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes whose results on the layer come from other inputs than this report's: {count}. Give the report the inputs of the design, or design again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes with a cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes with less than {cover} of cover, too thin for construction plant: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes: {count} ({statuses}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes: {count}; to look at: {flagged}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Placeholders in level fields, separated by spaces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plain concrete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Present values are over {years} years at a real rate of {rate}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Previous selected pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Price table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Prices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Prices each pipe as concrete in each Standard Installation, as clay, and as PVC, HDPE and corrugated steel: a table by pipe, totals, and charts. It also finds the discount rate and the service lives at which the cheapest option changes.
Flexible pipe is only costed. It is not checked structurally.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Prices from {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Printed table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Project title</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Project type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Projection ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Put the layer's own style back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>QGIS cannot open it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>QGIS could not start editing it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quantity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Railways</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read from the layers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read the results on the layer again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading the layers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Real discount rate (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Refresh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reinforced concrete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reinforced pipe starts at 300 mm (12 in), so {given} was designed as plain concrete.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reinstatement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replacement cost ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Required D-load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Required D-load ({dload}) and class, by size ({size}) and cover ({level})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Review</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reviewing the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rigid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rigid Pipe Designer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rims: {rim}, found by position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rims: {rim}, found by {ends} = {id}, and else by position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rock excavation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rock needs a thicker bed and costs more to dig.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rock or unyielding soil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roughness, for the full-flow velocity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run per unit of rise of the trench walls above the crown; 0 is vertical.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rural culvert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Safeguards that govern</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Safety factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sample town</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sand and gravel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sanitary sewer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saturated clay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saturated topsoil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save fields, codes, defaults and prices as one file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the illustrative table, to fill in with your prices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved fields, codes, defaults and prices. Else the project's are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Schedule and bill of quantities…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Selected pipes only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Selection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Separated by spaces. A usual series if not set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Service life (years)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sets the cohesion when jacked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sets the contact area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sets the design life.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sets the friction on the trench walls, Kμ'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sets the settlement ratio.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Settlement ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of the pipe's height above natural ground (0.7). In negative projection, the crown's depth below it in trench widths (0.5).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sharing one installation adds {extra} to the life-cycle cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Side pressure over vertical pressure, with a bedding angle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Signature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Silty sand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sizes (mm | in)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sizes are in {size} and levels in {level}; results are in {system} units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sizes are in {size}, but pipes lie a median of {median} below the ground, which could be m or ft: set LEVEL_UNIT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sizes in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skipped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slope (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Soft clay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Soil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Soil hauled and tipped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Soil pH</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Soil reused</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Soil under the pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Span</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spangler's factor is taken at H ≥ 0.5 Bc and p ≤ 0.9, where his tables end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special design</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special design, {installation}, needs {need} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storm sewer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength in the ground over strength in the three-edge bearing test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength over need</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength sets no greatest cover.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength sets no least cover, though traffic needs 0.3 m (1 ft).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength sets no limit on the trench width.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sulphate threshold (ppm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sulphates (ppm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Summary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface reinstated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take this change back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Template…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That of the levels if not set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The D-load that a round pipe needs in a trench of unknown width, with every other input at its default. Give mm and m, or in and ft when units is 'us'. The result is NULL if the pipe cannot be designed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM departs by {gap} from a straight line between the ends, which the cover on record does not show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM departs by {gap} from a straight line between the rims; the cover follows it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM differs by {gap} from the ground on record ({given}), which was used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM has no level along part of the pipe, so that part is not checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The axial jacking force.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The basis has sizes in {first}, but "{field}" looks like {second}: set SIZE_UNIT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The basis reads {name} from "{field}", which {layer} does not have.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bedding is not known ({given}), so the weakest that applies was checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bedding is unknown: the weakest that applies is checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The classes of round reinforced pipe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The diameter is not known ({given}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The embankment load for Types 1 to 4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first {count} are listed; the schedule has them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ground rises as the pipe falls, so the line may be drawn against the flow. The wider range of cover was designed for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The group of wheels that governs, with its lane factor m:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The indirect method, at the cover that governs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer of pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer {layer} cannot be opened.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least cover is more than the greatest ({given}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line has no usable length, so the cost is for {length}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line is drawn against the flow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The live load on the surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The live-load factor is limited as for the Standard Installations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The material is not known ({given}), so the fallback was taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The material is not known ({given}): say what the code means, or name a fallback.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The names of the level fields ({fields}) say both m and ft: set LEVEL_UNIT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The new DEM cannot be applied: give the present DEM, or ground levels at both ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The output {file} is also an input: choose another file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The period that costs are compared over. Replaces the project type's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pipe rises downstream ({given}): check the inverts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The price table has no price for {item} at {size}, so the cost is left empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The prices are illustrative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result on the layer is stale: its inputs have changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The results are saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The results stored on the layer come from other inputs than this sheet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same design as Design pipes, written onto the layer itself. Only rp_ fields are added or changed.
On a layer in the open project the write is one undo step, and is not saved until you save the layer's edits. Otherwise it is saved at once, in full or not at all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shape is not known ({given}), so the pipe was taken as round.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The size and the shape do not agree ({given}): check them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sizes in "{field}" ({values}) could be in {first} or in {second}: set SIZE_UNIT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table would have over {most} cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The totals include stale results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The trench width is unknown: a narrow trench, Bc + 0.3 m, governs over a wide one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The trench width is unknown: a wide trench governs over a narrow one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unused share of the last pipe's cost, at the end of the design life.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their rims give the ground level at the ends of the pipes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are two columns named {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These apply to every pipe that has no value of its own, and are kept with the project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This class takes: {limits}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This failed because of a bug. The message log has the details.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This needs pandas. On Windows add python3-pandas with the OSGeo4W installer; on Linux install python3-pandas; elsewhere run pip install pandas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This result is on the layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Three-edge bearing strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total, without the lines that have no price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Totals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Totals are over the {compared} of {count} pipes ({length}) that every option shown can serve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Totals by installation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Totals by size and class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Traffic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Traffic off the road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Traffic on railways</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transition width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trapezoidal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trench</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trench bottom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trench width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>True length, for the cost and the slope.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two manholes match one end of the pipe, with rims {gap} apart: check which is right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type 2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type 3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type 4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>US customary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ultimate D-load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unconfirmed figures used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Under 0.61 m (2 ft) of cover, HL-93 is the greater of the strip and the spread load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undisturbed soil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Uniform</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of levels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of sizes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of the DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Units of the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unknown materials: {codes}. Say what they mean in MATERIAL_CODES, or set MATERIAL_FALLBACK.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upstream cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upstream depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upstream ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upstream invert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upstream manhole's id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Urban culvert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used with a railway layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used with a road layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Utilisation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical elliptical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vitrified clay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Volume of the pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Volumes dug, imported and hauled, and the annual and future cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wall friction Kμ'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wall slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wall thickness, or the standard wall A, B or C.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warnings and notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the layer's own codes mean, as in PC=pvc, CIP=other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the least-cost choice may pick from. Unless set: Types 2 and 3, and for clay every bedding but Class D.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What would change the cheapest option</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where it has no data, the ground stays as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether least cost is sought by pipe, by contract group or for all pipes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether side pressure grows from crown to invert, with a bedding angle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether the weight of a full pipe is carried.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which picture to show</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whose rules to follow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Widest trench</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width at the crown, or the bore when jacked. If it is unknown, the worse of a narrow and a wide trench is taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write this result onto this pipe, as one undo step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writing the results…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writing {layer} failed, and it could not be restored. Copy {backup} over {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Years between repairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Years gained by rehabilitation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Years until a pipe of this material is renewed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Years until this pipe is renewed. Replaces its material's life.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yielding soil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Young's modulus of the slab.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your changes are not written yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a full pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a middling trench needs a stronger class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a narrow trench overloads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a pipe's size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a trench up to {width} wide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>acid attack</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>across the pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>after the change of grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>along the pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an earlier row gives another price for the same thing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>another installation would serve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>any trench width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at the downstream end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at the upstream end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>axle_loads has {axles} axles, so axle_spacings needs {needed} values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>basis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bedding angle needs round pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bedding code not understood</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bedding does not apply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bedding unknown, weakest taken</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>before the safety factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>beyond a table's range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bore grouted all round</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bore not grouted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>by material</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>class on record too weak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>class on record unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>codes must give, for each input, its codes and what they stand for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>compacted granular to the springline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cover below the method's range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cover from {cover}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cover known at one end only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cover of zero or less</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cover up to {cover}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cover {range}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>crushed stone to the crown, shovel-sliced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>crushed stone to the springline, shovel-sliced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>default</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>design relies on cohesion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>differs from its group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>direction of the line in doubt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>embankment factor, interpolated by size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fallback</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fallback material used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fast flow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fixed for this bedding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>flexible pipe, costed only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from {value} down, {option} is cheapest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from {value} up, {option} is cheapest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gear_positions needs an x and a y for each wheel in gear_loads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>granular to a fifth of the pipe's height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>granular to a sixth of the pipe's height, shovel-sliced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravelly sand at 85 %, sandy silt at 90 % or silty clay at 95 % Proctor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravelly sand at 90 % or sandy silt at 95 % Proctor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravelly sand at 95 % Proctor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ground between the ends from the DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ground rises or dips between the ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>illustrative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>illustrative prices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>interpolated at x2, ps and rsdp</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it does not hold all the rows. Is the disk full?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is being edited in the project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is marked read-only in the project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is not a design basis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its field {field} is of type {type}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its field {field} is too short</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its field {field} is virtual or joined</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its source does not let you add fields</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its source does not let you change values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its source gave no transaction; write it from a project instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its version is {version}, and this plugin reads version {known}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>least cover above greatest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>least factor, in a narrow trench</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>line drawn against the flow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>line taken as drawn backwards</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>line {line}, column {column} is not valid JSON.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>live-load factor, by size and cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>manhole</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>manhole far from the pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>manholes with different rims</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>metric</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>min(z + p′; xn), with z the root of {equation}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>native soil, no special care</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>negative projection without a width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>negative settlement ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>neglected below 8 ft and the span</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no change from {low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no compaction, but silty clay at 85 % Proctor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no cover is safe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no greatest cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no ground level to change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no least cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no limit on trench width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no standard class is enough</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no standard strength is enough</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no such standard size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no sulphate threshold set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no trench width is safe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not a standard size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not concrete or clay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>on the 0.3 mm crack load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>on the load at failure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one of {count} selected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one plain number, 0 or more,</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>only one of least and greatest cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>override</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pipe inside the pavement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pipe runs uphill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>price missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>prices must be a CSV file or a DataFrame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reinforced concrete to the springline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>renewals have no price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rp_over is "{text}", which is not a list of name=value: mend or clear it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>saving would change its title, blank rows or encoding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>settlement ratio of the wrong sign</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>severe acid attack</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sewer,culvert,concrete,clay,D-load,bedding,structural</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shape outside the method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shape unknown, taken as round</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>size and shape disagree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>size outside the standard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>slow flow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>some of its pipes went away during the design.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>special</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sulphate attack</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>that Class I is made from 1500 mm (60 in)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the classes of {standard}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the engineer's own factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the field {field} could not be added.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the gear's greatest pressure at the crown, by numerical integration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the overrides are too long for rp_over.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the results could not be read back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the run's bedding does not apply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the sizes, wall and bedding constants of arch pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the thickness of wall A</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the usual ones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the wheel layout, lane and impact factors of {vehicle}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the worse of narrow and wide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the {format} format is only read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>those selected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>those that need attention, gravest first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>too small to be reinforced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>traffic from the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>transition width, the root of {equation}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>trench narrower than the pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unbelievable cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unknown code</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unknown material</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unreadable override</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unusual wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>utilisation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>value out of range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>vehicle not described</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>very deep cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>wide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>written and saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>written, not yet saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x and y of each wheel in turn, separated by spaces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{column} is "{value}", where {expected} is expected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} years</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{cover} governs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{depth} of concrete, 0.4 % steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{depth} of crushed stone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{depth} of granular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{depth}, loose under the middle third</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} or its folder is read-only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{found} (detected)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} cannot be read as one number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} does not apply to this pipe, so the least-cost installation was chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} does not apply to this pipe: use one of {fitting}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} gives a bedding factor for round pipe only: clear it, or give bed_factor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is above {limit} ppm: consider sulphate-resisting cement.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is aggressive to concrete (below 5.5).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is beyond the table's range, {low} to {high}, so its last value was used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is highly aggressive to concrete (below 5.0).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is less than the pipe's outside width, {outside}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is not a class of this pipe ({classes}), so it cannot be checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is not a standard size of this shape: check the span, rise and wall.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is not enough: the pipe needs {utilisation} times its strength.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is not precast concrete or clay pipe, so the method does not cover it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is not understood, so the installation was chosen as if none were given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is not understood: use one of {words}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is outside the range {low} to {high}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is outside the standard's sizes: order reinforced pipe for {dload} (ASTM C655).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is outside this shape's sizes, {low} to {high}: give the span and rise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} is unusual for this size: check its unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} makes the load less than the fill's weight, which needs an induced trench.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} needs the setting {setting}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given} was not judged: set sulphate_limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given}: negative projection needs a settlement ratio of zero or less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{given}: the method covers round pipe, and elliptical or arch reinforced concrete.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label}, by pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{layer} cannot be written: {reason}. Use Design pipes to make a copy instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{layer} has no CRS that fits its coordinates. They are taken to be in the unit of the levels, and to be those of the other layers. Lengths and costs depend on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{layer} has no CRS; its coordinates are taken as degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{layer} has no features on the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{layer} has no pipes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{layer} has no results yet: write them first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{layer} is not a layer of lines or a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be read: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} could not be written: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has more than {most} values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no column "{column}". Start from the price template.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no row of column headings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds no prices.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is "{value}", which cannot be read as one number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is "{value}", which is neither a field of {layer} nor a formula.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is "{value}": add its unit, or set units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is "{value}": use one of {words}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not a grid of ground levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not an input or a setting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not an input that takes codes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is over 2 MB, too large for a design basis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value}, outside the range {low} to {high}{unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} mixes currencies: {found}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} must end in .xlsx or .csv.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} on record</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} takes one value: give more as a column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} would have more rows than a workbook holds: use .csv.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, row {line}: more cells than headings. Is a comma unquoted?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, row {line}: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, {installation}, needs {need} of {strength} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: {layer} has no field "{field}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{option}: installed {cost}, life cycle {life_cycle}, service life {lives} years.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{width} for pricing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{x} or, if less, the root of {equation}</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
