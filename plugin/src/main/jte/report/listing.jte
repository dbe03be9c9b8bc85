@import org.castella.engine.result.Listing
@import org.castella.plugin.report.drawing.Typeset
@param Listing listing
<h3>${Typeset.sentence(listing.title())}</h3>
<div class="scrolls"><table class="listing">
  <thead><tr>@for(var header : listing.headers())<th>${Typeset.sentence(header)}</th>@endfor</tr></thead>
  <tbody>
  @for(var row : listing.rows())
    <tr>@for(var cell : row)<td>${Typeset.sentence(cell)}</td>@endfor</tr>
  @endfor
  </tbody>
</table></div>
