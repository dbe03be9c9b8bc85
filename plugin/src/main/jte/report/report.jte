@import org.castella.mappers.Product
@import org.castella.plugin.report.Report
@param Report.Document document
!{var view = document.view(); var title = view.results().model().title();}
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${document.scriptHash()}'">
<title>${view.title()} · ${Product.NAME}</title>
<style>$unsafe{document.style()}</style>
</head>
<body class="report">
@template.report.hatching()
<nav class="tools" hidden>
  <a href="#verdict">Verdict</a>
  <a href="#members">Members</a>
  <a href="#assumptions">Assumptions</a>
  @if(!view.results().analysis().isEmpty())<a href="#analysis">Analysis</a>@endif
  <label><input type="checkbox" id="workings"> Every working</label>
  @if(!document.packs().isEmpty())<button type="button" id="unpack">Lay out all ${view.members().size()} members</button>@endif
  <button type="button" id="print">Print</button>
</nav>
<main>
<header class="title-block" id="verdict">
  <div class="subject"><span>Design check of members</span><h1>${view.title()}</h1></div>
  <dl>
    <div><dt>Author</dt><dd>${title.author()}</dd></div>
    <div><dt>Date</dt><dd>${title.date()}</dd></div>
    <div><dt>Checked by</dt><dd></dd></div>
    <div><dt>Program</dt><dd>${Product.NAME} ${Product.VERSION}</dd></div>
    <div class="wide"><dt>Inputs</dt><dd>${String.join(", ", view.results().inputs().stream().map(input -> input.name()).toList())}</dd></div>
  </dl>
</header>
@template.report.verdict(view = view)
@template.report.frame(view = view)
@template.report.members(view = view)
@template.report.warningsAndAssumptions(view = view)
@if(!view.results().analysis().isEmpty())
  @template.report.analysis(view = view)
@endif
@if(!document.packs().isEmpty())
  <p class="aside" id="packed">The calculations of ${document.sections().size()} members follow, the worst of each run before any other, with those of any that were opened from the list. The file holds all ${view.members().size()}.</p>
@endif
<div id="sections">
@for(var section : document.sections())
${section}
@endfor
</div>
</main>
@for(var pack : document.packs())
<template data-members="${pack.anchors()}">$unsafe{pack.data()}</template>
@endfor
<script>$unsafe{document.script()}</script>
</body>
</html>
