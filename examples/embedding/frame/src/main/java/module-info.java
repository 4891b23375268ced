/** Precodes one frame. */
module org.example.frame {
    requires org.precodec.precoders;
}
