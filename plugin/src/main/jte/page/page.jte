@param String token
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Castella</title>
<link rel="icon" href="/${token}/assets/logo.svg">
<link rel="stylesheet" href="/${token}/assets/report.css">
<link rel="stylesheet" href="/${token}/assets/page.css">
<script type="module" src="/${token}/assets/page.js"></script>
</head>
<body class="page checking">
@template.report.hatching()
<header class="top">
  <h1><img src="/${token}/assets/logo.svg" alt="">Castella</h1>
  <ul id="files" aria-label="Files"></ul>
  <div class="actions" hidden>
    <button type="button" class="choose">Add files</button>
    <button type="button" class="beam">New beam</button>
    <button type="button" id="clear">Start again</button>
    <details id="downloads"><summary>Download</summary><ul></ul></details>
  </div>
  <input type="file" id="chooser" multiple hidden>
</header>
<div id="alert" role="alert" hidden><p></p><button type="button">Dismiss</button></div>
<noscript>This page needs JavaScript. The command <code>castella check</code> gives the same results.</noscript>
<main id="welcome" hidden>
  <div class="drop">
    <img src="/${token}/assets/logo.svg" alt="">
    <h2>Drop your export here</h2>
    <p>Robot's tables as a workbook, CSV or text; a SAF workbook; an IFC or .str file; a Castella project file.</p>
    <button type="button" class="choose primary">Choose files</button>
    <p class="aside">The files stay on this computer and are never changed.</p>
  </div>
  <p><button type="button" class="beam">Start a beam from nothing</button></p>
  <p id="examples">Or open an example:</p>
</main>
<main id="desk" hidden>
  <nav aria-label="Members">
    <button type="button" id="whole">Whole model <span></span></button>
    <div id="map" aria-hidden="true"></div>
    <input type="search" id="search" placeholder="Find a member" aria-label="Find a member">
    <ul id="list"></ul>
  </nav>
  <form id="form" aria-label="Description" autocomplete="off" novalidate></form>
  <section id="results" aria-label="Results" tabindex="0">
    <div id="errors" hidden></div>
    <div id="view"></div>
  </section>
</main>
<p id="spoken" role="status"></p>
<datalist id="sections"></datalist>
<datalist id="grades"></datalist>
<datalist id="exported-sections"></datalist>
<datalist id="exported-materials"></datalist>
</body>
</html>
