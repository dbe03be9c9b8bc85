@import org.castella.engine.result.Listing
@import org.castella.plugin.report.ListingView
@import org.castella.plugin.report.drawing.Typeset
@param Listing listing
!{var styles = new ListingView(listing).styles();}
<h3>${Typeset.sentence(listing.title())}</h3>
<div class="scrolls"><table class="listing">
  <thead><tr>@for(int i = 0; i < styles.size(); i++)<th class="${styles.get(i)}">${Typeset.sentence(listing.headers().get(i))}</th>@endfor</tr></thead>
  <tbody>
  @for(var row : listing.rows())
    <tr>@for(int i = 0; i < Math.min(row.size(), styles.size()); i++)<td class="${styles.get(i)}">${Typeset.sentence(row.get(i))}</td>@endfor</tr>
  @endfor
  </tbody>
</table></div>
