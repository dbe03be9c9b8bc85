// Reads IFC files with web-ifc and prints what it finds, as one JSON object by file.
// usage: node web-ifc.js FOLDER_OF_WEB_IFC read|meshes|decode FILE...
const fs = require("fs");
const path = require("path");
const [folder, mode, ...files] = process.argv.slice(2);
const WebIfc = require(path.join(folder, "node_modules", "web-ifc"));

function ids(api, model, type) {
  const found = api.GetLineIDsWithType(model, type);
  return Array.from({ length: found.size() }, (_, i) => found.get(i));
}

function checks(api, model) {
  const byObject = {};
  for (const id of ids(api, model, WebIfc.IFCRELDEFINESBYPROPERTIES)) {
    const link = api.GetLine(model, id);
    const set = api.GetLine(model, link.RelatingPropertyDefinition.value);
    if (set?.Name?.value !== "Castella_Check") continue;
    const values = {};
    for (const handle of set.HasProperties) {
      const property = api.GetLine(model, handle.value);
      values[property.Name.value] = property.NominalValue?.value ?? null;
    }
    for (const handle of link.RelatedObjects) {
      (byObject[api.GetLine(model, handle.value).GlobalId.value] ??= []).push(values);
    }
  }
  return byObject;
}

// Each product's colour and its volume in cubic metres, after its openings are cut.
function meshes(api, model) {
  const byProduct = {};
  api.StreamAllMeshes(model, (mesh) => {
    let volume = 0;
    let colour;
    for (let part = 0; part < mesh.geometries.size(); part++) {
      const placed = mesh.geometries.get(part);
      const geometry = api.GetGeometry(model, placed.geometryExpressID);
      const v = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
      const index = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
      let sum = 0;
      for (let i = 0; i < index.length; i += 3) {
        const [a, b, c] = [0, 1, 2].map((k) => v.subarray(6 * index[i + k]));
        sum += a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
      }
      volume += (Math.abs(sum) / 6) * Math.hypot(...placed.flatTransformation.slice(0, 3)) ** 3;
      colour = [placed.color.x, placed.color.y, placed.color.z];
    }
    byProduct[api.GetLine(model, mesh.expressID).GlobalId.value] = { volume, colour };
  });
  return byProduct;
}

async function main() {
  const api = new WebIfc.IfcAPI();
  await api.Init();
  api.SetLogLevel(WebIfc.LogLevel.LOG_LEVEL_OFF);
  const report = {};
  for (const file of files) {
    try {
      const model = api.OpenModel(fs.readFileSync(file));
      const lines = api.GetAllLines(model);
      const types = {};
      let undecoded = 0;
      for (let i = 0; i < lines.size(); i++) {
        try {
          const type = api.GetLine(model, lines.get(i)).constructor.name;
          types[type] = (types[type] ?? 0) + 1;
        } catch {
          undecoded++;
        }
      }
      report[file] = { opens: model >= 0, schema: api.GetModelSchema(model), types, undecoded };
      if (mode !== "decode") report[file].checks = checks(api, model);
      if (mode === "meshes") report[file].meshes = meshes(api, model);
      api.CloseModel(model);
    } catch (error) {
      report[file] = { opens: false, error: String(error) };
    }
  }
  console.log(JSON.stringify(report));
}

main();
