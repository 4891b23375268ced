/** Vector API kernels for the precoders. */
@org.jspecify.annotations.NullMarked
module org.precodec.kernels.precoders {
    requires static org.jspecify;
    requires jdk.incubator.vector;
    requires org.precodec.precoders;

    provides org.precodec.precoders.kernel.ArrayKernel with
            org.precodec.kernels.precoders.VectorArrayKernel;
}
