/** A right entry with a value of every type. */
export const SAMPLE = String.raw`[Desktop Entry]
Version=1.0
Type=Application
Name=Tide Tables
Name[de]=Gezeiten
GenericName=Almanac
Comment=Shows high and low water
Keywords=tide;sea;
TryExec=tides
Exec=env LANG=C "/opt/tide tables/tides" --zoom=50%% %U
Path=/opt
Icon=org.example.Tides
Terminal=false
StartupNotify=true
Categories=Science;Geoscience;X-Sailing;
MimeType=text/csv;x-scheme-handler/tide;
OnlyShowIn=GNOME;KDE;
Implements=org.example.Almanac;
Actions=new-window;today;
X-Harbour=north

[Desktop Action new-window]
Name=New Window
Exec=tides --new-window

[Desktop Action today]
Name=Today
Icon=/opt/today.png
Exec=sh -c "tides --day \\"\\$(date -I)\\" | less"
`;
