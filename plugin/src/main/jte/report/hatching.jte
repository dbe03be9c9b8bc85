<%-- The hatching of whatever fails, for those who cannot tell red and for grey printers. --%>
<svg class="patterns" aria-hidden="true"><defs><pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="5" height="5" fill="#d8392f"/><rect width="1.6" height="5" fill="#7d1210"/></pattern></defs></svg>
