@import org.castella.plugin.report.drawing.UtilisationBand
@for(var band : UtilisationBand.values())
  @if(band != UtilisationBand.NONE)<span class="key"><i class="${band.style()}"></i>${band.meaning()}</span>@endif
@endfor
